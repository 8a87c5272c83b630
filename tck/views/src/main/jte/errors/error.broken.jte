@param String neverGiven
${neverGiven}
