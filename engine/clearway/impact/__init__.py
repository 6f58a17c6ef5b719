"""What a proposed obstacle does to existing studies."""
