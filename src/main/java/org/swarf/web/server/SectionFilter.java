package org.swarf.web.server;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.swarf.course.CourseMember;

/**
 * The section to which a list is narrowed, by {@code section} in its address. The fragment {@code course/section-filter} offers
 * the choice.
 *
 * @param chosen null for everyone whom the member sees, and empty for the students who are in no section
 */
public record SectionFilter(CourseMember member, @Nullable String chosen) {
    /** The member, seeing only the chosen section. */
    public CourseMember viewer() {
        return chosen == null ? member : member.narrowedTo(chosen);
    }

    /** Whether there is anything to choose between. */
    public boolean isOffered() {
        return member.sections().size() > (member.limited() ? 1 : 0);
    }

    public boolean isAll() {
        return chosen == null;
    }

    /** Whether the list is of the students who are in no section. */
    public boolean isNone() {
        return is("");
    }

    /** This filter, or none if its section is gone. It is for a form that must still be saved after a renaming. */
    public SectionFilter orAll() {
        boolean exists = chosen == null
                || (chosen.isEmpty() ? !member.limited() : member.sections().contains(chosen));
        return exists ? this : new SectionFilter(member, null);
    }

    public boolean is(String section) {
        return section.equals(chosen);
    }

    /** Adds the present choice to a path, which may have a query already. */
    public String keep(String path) {
        return chosen == null ? path : link(path, chosen);
    }

    public String link(String path, String section) {
        return path + (path.contains("?") ? "&" : "?") + "section="
                + URLEncoder.encode(section, StandardCharsets.UTF_8);
    }
}
