"""The rule engine: schema, expressions, dependency graph, selection and evaluation. It knows no bridge."""
