package org.swarf.web.course;

import java.util.List;
import java.util.Objects;
import org.swarf.course.ChangeLog;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.SectionFilter;

/** The page that shows a course's log of changes. */
record ChangeLogPages(ChangeLog changeLog) {
    private static final int ENTRIES_PER_PAGE = 200;

    /** {@code older} is the number of the page with older entries, or 0 if there are none. */
    record LogPage(List<ChangeLog.Entry> entries, int older) {}

    void page(RequestContext request) {
        String asked = Objects.requireNonNullElse(request.ctx().queryParam("page"), "");
        int page = asked.matches("[1-9][0-9]{0,5}") ? Integer.parseInt(asked) : 1;
        int offset = (page - 1) * ENTRIES_PER_PAGE;
        SectionFilter filter = request.sectionFilter();
        List<ChangeLog.Entry> entries = filter.isAll()
                ? changeLog.seenBy(filter.viewer(), offset, ENTRIES_PER_PAGE + 1)
                : changeLog.aboutSections(filter.viewer(), offset, ENTRIES_PER_PAGE + 1);
        request.render(
                "course/change-log",
                new LogPage(
                        entries.stream().limit(ENTRIES_PER_PAGE).toList(),
                        entries.size() > ENTRIES_PER_PAGE ? page + 1 : 0));
    }
}
