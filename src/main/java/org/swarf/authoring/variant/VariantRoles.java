package org.swarf.authoring.variant;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.swarf.problem.Variable;

/** The names that a variant gives and asks for, each in the order of the original's file. */
record VariantRoles(List<String> given, List<String> asked) {
    static VariantRoles of(OriginalProblem original, Map<String, QuantityRole> chosen) {
        return new VariantRoles(
                namesWith(QuantityRole.GIVEN, original, chosen), namesWith(QuantityRole.ASKED, original, chosen));
    }

    private static List<String> namesWith(
            QuantityRole role, OriginalProblem original, Map<String, QuantityRole> chosen) {
        return original.variables().stream()
                .map(Variable::name)
                .filter(name -> chosen.getOrDefault(name, original.roleOf(name)) == role)
                .toList();
    }

    QuantityRole roleOf(String name) {
        return given.contains(name)
                ? QuantityRole.GIVEN
                : asked.contains(name) ? QuantityRole.ASKED : QuantityRole.NEITHER;
    }

    List<String> givenWithout(String name) {
        return given.stream().filter(other -> !other.equals(name)).toList();
    }

    /** These roles, with one more quantity given. */
    VariantRoles giving(String name) {
        return new VariantRoles(
                Stream.concat(given.stream(), Stream.of(name)).toList(),
                asked.stream().filter(other -> !other.equals(name)).toList());
    }

    /** The givens that are results in the original. */
    List<String> newGivens(OriginalProblem original) {
        return given.stream()
                .filter(name -> original.roleOf(name) != QuantityRole.GIVEN)
                .toList();
    }
}
