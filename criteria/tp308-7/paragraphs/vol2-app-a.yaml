# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 2 App A 1.0: {title: What the appendix is for, state: administrative}
  Vol 2 App A 2.0: {title: The problems solved, state: administrative}
  Vol 2 App A 2.1: {title: Data structures, state: administrative}
  Vol 2 App A 2.1.1: {title: Point defined, state: administrative}
  Vol 2 App A 2.1.2: {title: Geodesic defined, state: administrative}
  Vol 2 App A 2.1.3: {title: Arc defined, state: administrative}
  Vol 2 App A 2.1.4: {title: Locus defined, state: administrative}
  Vol 2 App A 3.0: {title: Basic calculations, state: administrative}
  Vol 2 App A 3.1: {title: Secant iteration}
  Vol 2 App A 3.2: {title: First guesses on a sphere, state: administrative}
  Vol 2 App A 3.2.1: {title: First guess from two bearings}
  Vol 2 App A 3.2.2: {title: First guess from two distances}
  Vol 2 App A 3.2.3: {title: Signs for a tangent point, state: source-lost, why: The sign legend was a figure.}
  Vol 2 App A 3.2.4: {title: Nearest point along a bearing}
  Vol 2 App A 3.2.5: {title: Nearest point on a line through two points}
  Vol 2 App A 3.3: {title: Convergence tolerances}
  Vol 2 App A 3.4: {title: Notation for direct and inverse, state: administrative}
  Vol 2 App A 3.4.1: {title: Direct problem}
  Vol 2 App A 3.4.2: {title: Inverse problem}
  Vol 2 App A 3.5: {title: Course of a geodesic at a point, state: administrative}
  Vol 2 App A 3.5.1: {title: "Course of a geodesic at a point: inputs", state: administrative}
  Vol 2 App A 3.5.2: {title: "Course of a geodesic at a point: steps"}
  Vol 2 App A 3.6: {title: Point on a geodesic, state: administrative}
  Vol 2 App A 3.6.1: {title: "Point on a geodesic: inputs", state: administrative}
  Vol 2 App A 3.6.2: {title: "Point on a geodesic: steps"}
  Vol 2 App A 3.7: {title: Point on an arc, state: administrative}
  Vol 2 App A 3.7.1: {title: "Point on an arc: inputs", state: administrative}
  Vol 2 App A 3.7.2: {title: "Point on an arc: steps"}
  Vol 2 App A 3.8: {title: Arc length, state: administrative}
  Vol 2 App A 3.8.1: {title: "Arc length: inputs", state: administrative}
  Vol 2 App A 3.8.2: {title: "Arc length: steps"}
  Vol 2 App A 3.9: {title: Offset of a locus, state: administrative}
  Vol 2 App A 3.9.1: {title: "Offset of a locus: inputs", state: administrative}
  Vol 2 App A 3.9.2: {title: "Offset of a locus: steps"}
  Vol 2 App A 3.10: {title: Locus point abeam a geodesic point, state: administrative}
  Vol 2 App A 3.10.1: {title: "Locus point abeam a geodesic point: inputs", state: administrative}
  Vol 2 App A 3.10.2: {title: "Locus point abeam a geodesic point: steps"}
  Vol 2 App A 3.11: {title: Point on a locus, state: administrative}
  Vol 2 App A 3.11.1: {title: "Point on a locus: inputs", state: administrative}
  Vol 2 App A 3.11.2: {title: "Point on a locus: steps"}
  Vol 2 App A 3.12: {title: Course of a locus, state: administrative}
  Vol 2 App A 3.12.1: {title: "Course of a locus: inputs", state: administrative}
  Vol 2 App A 3.12.2: {title: "Course of a locus: steps"}
  Vol 2 App A 4.0: {title: Intersections, state: administrative}
  Vol 2 App A 4.1: {title: Two geodesics crossing, state: administrative}
  Vol 2 App A 4.1.1: {title: "Two geodesics crossing: inputs", state: administrative}
  Vol 2 App A 4.1.2: {title: "Two geodesics crossing: steps"}
  Vol 2 App A 4.2: {title: Two arcs crossing, state: administrative}
  Vol 2 App A 4.2.1: {title: "Two arcs crossing: inputs", state: administrative}
  Vol 2 App A 4.2.2: {title: "Two arcs crossing: steps"}
  Vol 2 App A 4.3: {title: Arc crossing a geodesic, state: administrative}
  Vol 2 App A 4.3.1: {title: "Arc crossing a geodesic: inputs", state: administrative}
  Vol 2 App A 4.3.2: {title: "Arc crossing a geodesic: steps"}
  Vol 2 App A 4.4: {title: Arc touching two geodesics, state: administrative}
  Vol 2 App A 4.4.1: {title: "Arc touching two geodesics: inputs", state: administrative}
  Vol 2 App A 4.4.2: {title: "Arc touching two geodesics: steps"}
  Vol 2 App A 4.5: {title: Geodesic crossing a locus, state: administrative}
  Vol 2 App A 4.5.1: {title: "Geodesic crossing a locus: inputs", state: administrative}
  Vol 2 App A 4.5.2: {title: "Geodesic crossing a locus: steps"}
  Vol 2 App A 4.6: {title: Arc crossing a locus, state: administrative}
  Vol 2 App A 4.6.1: {title: "Arc crossing a locus: inputs", state: administrative}
  Vol 2 App A 4.6.2: {title: "Arc crossing a locus: steps"}
  Vol 2 App A 4.7: {title: Two loci crossing, state: administrative}
  Vol 2 App A 4.7.1: {title: "Two loci crossing: inputs", state: administrative}
  Vol 2 App A 4.7.2: {title: "Two loci crossing: steps"}
  Vol 2 App A 4.8: {title: Arc touching two loci, state: administrative}
  Vol 2 App A 4.8.1: {title: "Arc touching two loci: inputs", state: administrative}
  Vol 2 App A 4.8.2: {title: "Arc touching two loci: steps"}
  Vol 2 App A 5.0: {title: Projections, state: administrative}
  Vol 2 App A 5.1: {title: Nearest point on a geodesic, state: administrative}
  Vol 2 App A 5.1.1: {title: "Nearest point on a geodesic: inputs", state: administrative}
  Vol 2 App A 5.1.2: {title: "Nearest point on a geodesic: steps"}
  Vol 2 App A 5.2: {title: Nearest point on a locus, state: administrative}
  Vol 2 App A 5.2.1: {title: "Nearest point on a locus: inputs", state: administrative}
  Vol 2 App A 5.2.2: {title: "Nearest point on a locus: steps"}
  Vol 2 App A 5.3: {title: Tangents from a point to an arc, state: administrative}
  Vol 2 App A 5.3.1: {title: "Tangents from a point to an arc: inputs", state: administrative}
  Vol 2 App A 5.3.2: {title: "Tangents from a point to an arc: steps"}
  Vol 2 App A 5.4: {title: Arc projected on a geodesic, state: administrative}
  Vol 2 App A 5.4.1: {title: "Arc projected on a geodesic: inputs", state: administrative}
  Vol 2 App A 5.4.2: {title: "Arc projected on a geodesic: steps"}
  Vol 2 App A 6.0: {title: Angle spanned by an arc, state: administrative}
  Vol 2 App A 6.01: {title: "Angle spanned by an arc: steps"}
  Vol 2 App A 6.1: {title: Earth-centred coordinates}
  Vol 2 App A 6.2: {title: Signed difference of azimuths}
  Vol 2 App A 6.3: {title: Approximate arc length}
  Vol 2 App A 7.0: {title: Test results, state: administrative}
