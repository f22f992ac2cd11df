package org.swarf.problem;

import org.swarf.yaml.YamlNode;

/** Reads a step of a calculation whose answer is not a plain number. {@link DerivationReader} lists these readers. */
interface StepKindReader {
    /** The key that marks a step of this kind in a problem file. */
    String key();

    Step read(YamlNode step, String name, int slot, FormulaScope scope);
}
