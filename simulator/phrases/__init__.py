"""What is said and written: spoken forms, the order language, read-backs and radio calls."""
