static Path manuals;
