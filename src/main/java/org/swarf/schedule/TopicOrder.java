package org.swarf.schedule;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.swarf.problem.Topic;

/**
 * The order in which a course takes the topics, and those that it hides.
 *
 * @param ids topics that are not named here follow in the bank's order, and those that the bank lacks are ignored
 */
public record TopicOrder(List<String> ids, Set<String> hidden) {

    /** The order of a course that has chosen none. */
    public static final TopicOrder OF_BANK = new TopicOrder(List.of(), Set.of());

    public TopicOrder {
        ids = Stream.concat(ids.stream(), hidden.stream().sorted()).distinct().toList();
        hidden = Set.copyOf(hidden);
    }

    /** Returns the topics in this order, with the hidden ones among them. */
    public List<Topic> sorted(List<Topic> topics) {
        return topics.stream()
                .sorted(Comparator.comparingInt(topic -> placeOf(topic.id())))
                .toList();
    }

    /** A key to sort by. It is the same for all topics that this order does not name. */
    public int placeOf(String topic) {
        return ids.contains(topic) ? ids.indexOf(topic) : ids.size();
    }

    /** A short text that changes whenever the order does, by which a form tells what it has shown. */
    public String stamp() {
        return Integer.toHexString(ids.stream()
                .map(id -> hides(id) ? "-" + id : id)
                .toList()
                .toString()
                .hashCode());
    }

    public boolean hides(String topic) {
        return hidden.contains(topic);
    }
}
