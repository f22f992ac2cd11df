package org.swarf.authoring.variant;

import java.util.List;
import java.util.Map;
import org.swarf.problem.Variable;

/** The names that a variant gives and asks for, each in the order of the original's file. */
record Roles(List<String> given, List<String> asked) {
    static Roles of(OriginalProblem original, Map<String, Role> chosen) {
        return new Roles(namesWith(Role.GIVEN, original, chosen), namesWith(Role.ASKED, original, chosen));
    }

    private static List<String> namesWith(Role role, OriginalProblem original, Map<String, Role> chosen) {
        return original.variables().stream().map(Variable::name)
                .filter(name -> chosen.getOrDefault(name, original.roleOf(name)) == role).toList();
    }

    Role roleOf(String name) {
        return given.contains(name) ? Role.GIVEN : asked.contains(name) ? Role.ASKED : Role.NEITHER;
    }

    List<String> givenWithout(String name) {
        return given.stream().filter(other -> !other.equals(name)).toList();
    }

    /** The givens that are results in the original. */
    List<String> newGivens(OriginalProblem original) {
        return given.stream().filter(name -> original.roleOf(name) != Role.GIVEN).toList();
    }
}
