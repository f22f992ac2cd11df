package org.swarf.authoring.variant;

import java.util.Map;

/**
 * Another way to ask a calculation.
 *
 * @param roles by name. A quantity that is not among them keeps the role that it has
 * @param write whether to write the file, which takes far longer than to see what can be found
 */
public record VariantRequest(Map<String, QuantityRole> roles, boolean write) {}
