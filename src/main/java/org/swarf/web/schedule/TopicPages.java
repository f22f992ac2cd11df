package org.swarf.web.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.swarf.course.ChangeLog;
import org.swarf.problem.Topic;
import org.swarf.schedule.TopicOrder;
import org.swarf.schedule.TopicOrderService;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.problem.TableOfContents;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/** A course's list of topics, and the page on which its instructor orders and hides them. */
record TopicPages(TopicOrderService orders, ChangeLog log, LiveContents contents) {

    record TopicsPage(List<TableOfContents.Chapter> chapters) {}

    /** {@code seen} is the stamp of the stored order. */
    record OrderPage(List<Topic> topics, TopicOrder order, String seen, boolean isOwn) {}

    void list(RequestContext request) {
        request.render(
                "schedule/topics", new TopicsPage(contents.seenBy(request).chapters()));
    }

    void orderPage(RequestContext request) {
        TableOfContents table = contents.seenBy(request);
        boolean posted = request.form().has("seen");
        TopicOrder shown = posted ? read(request.form(), table) : table.order();
        request.render(
                "schedule/topic-order",
                new OrderPage(
                        shown.sorted(table.bank().topics()),
                        shown,
                        table.order().stamp(),
                        !table.order().equals(TopicOrder.OF_BANK)));
    }

    /** Every button saves the whole form, so that a move loses no tick. */
    void save(RequestContext request) {
        Form form = request.form();
        TopicOrder wanted = form.has("reset") ? TopicOrder.OF_BANK : read(form, contents.seenBy(request));
        boolean changed = orders.change(request.member(), form.text("seen"), wanted, log);
        String path = request.coursePath() + "/schedule/topics";
        String moved = form.text("up") + form.text("down");
        if (wanted.ids().contains(moved)) {
            request.redirect(path + "#topic-" + (wanted.placeOf(moved) + 1));
        } else {
            request.redirectWithNotice(path, changed ? "The topics are saved." : "Nothing was changed.");
        }
    }

    /** The order that was posted, after the move that its button asks for. */
    private static TopicOrder read(Form form, TableOfContents table) {
        List<String> ids = form.all("topic").stream()
                .distinct()
                .filter(id -> table.findChapter(id).isPresent())
                .collect(Collectors.toCollection(ArrayList::new));
        int lower = form.has("up") ? ids.indexOf(form.text("up")) : ids.indexOf(form.text("down")) + 1;
        if (lower > 0 && lower < ids.size()) {
            Collections.swap(ids, lower - 1, lower);
        }
        return new TopicOrder(
                ids, ids.stream().filter(form.all("hide")::contains).collect(Collectors.toSet()));
    }
}
