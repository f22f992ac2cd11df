package org.swarf.problem;

import java.util.List;

/** An exercise in a model's file, with the answers that it must have. Its unknowns are the names that it expects. */
public record ModelExample(Example example, List<String> assume) {}
