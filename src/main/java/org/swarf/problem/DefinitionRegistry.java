package org.swarf.problem;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.swarf.yaml.NameSuggester;
import org.swarf.yaml.YamlNode;

/** The definitions of one kind that all topics share, by id. There is one registry for relations and one for tables. */
final class DefinitionRegistry<T> {
    private final String kind;
    private final Map<String, T> byId;
    private final Map<String, T> used = new TreeMap<>();
    private final Set<String> inherited = new HashSet<>();

    DefinitionRegistry(String kind) {
        this(kind, new LinkedHashMap<>());
    }

    private DefinitionRegistry(String kind, Map<String, T> byId) {
        this.kind = kind;
        this.byId = byId;
    }

    /**
     * A view of the same definitions for one problem, which keeps its own record of the ones that are {@link #used}.
     */
    DefinitionRegistry<T> forOneProblem() {
        return new DefinitionRegistry<>(kind, byId);
    }

    /** The definitions that have been looked up through this object, sorted by id. */
    Map<String, T> used() {
        return used;
    }

    /**
     * A copy for a bank that is added on top of this one. That bank may use these definitions, and may replace each
     * once.
     */
    DefinitionRegistry<T> copy() {
        DefinitionRegistry<T> copy = new DefinitionRegistry<>(kind);
        copy.byId.putAll(byId);
        copy.inherited.addAll(byId.keySet());
        return copy;
    }

    void add(String id, YamlNode node, T definition) {
        if (byId.containsKey(id) && !inherited.remove(id)) {
            throw node.fault("Another topic already has a " + kind + " called '" + id + "'.");
        }
        byId.put(id, definition);
    }

    /** Looks up the definition that a file names at this node, and records that it is used. */
    T resolve(YamlNode id) {
        T definition = byId.get(id.text());
        if (definition == null) {
            throw id.fault(
                    "There is no " + kind + " '" + id.text() + "'." + NameSuggester.hint(id.text(), byId.keySet()));
        }
        used.put(id.text(), definition);
        return definition;
    }

    Map<String, T> byId() {
        return Collections.unmodifiableMap(byId);
    }

    /** The definitions that were added to this copy. */
    List<T> added() {
        return byId.keySet().stream()
                .filter(id -> !inherited.contains(id))
                .map(byId::get)
                .toList();
    }

    List<T> all() {
        return List.copyOf(byId.values());
    }
}
