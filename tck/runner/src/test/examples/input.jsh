static Input body;
