@param String left = "L"
@param String right = "R"
${left}+${right}
