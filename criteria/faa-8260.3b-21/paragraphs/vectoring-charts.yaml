# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  "10.2": {title: What a vectoring chart is for, state: administrative}
  "10.2.1":
    title: Orders that set chart extent and data accuracy
    state: administrative
    why: It only refers to Orders 7210.3, 7210.37 and 8260.19, which we lack. Every chart says that it is not assessed.
  "10.2.2": {title: Chart layout for one sensor}
  "10.2.3": {title: Chart layout for several sensors}
  "10.2.4": {title: "Sectors, buffers and isolation areas"}
  "10.2.5": {title: Clearance and its reduction}
  "10.2.6": {title: Assumed obstacle}
  "10.2.7": {title: Floor of controlled airspace}
  "10.2.8": {title: Rounding the sector altitude}
