"""What is taught: rules, lines, lessons and competencies as YAML, with their schema and loader."""
