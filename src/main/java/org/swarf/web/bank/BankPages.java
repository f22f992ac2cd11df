package org.swarf.web.bank;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.swarf.account.SecretTokens;
import org.swarf.account.UserException;
import org.swarf.authoring.AuthoringServices;
import org.swarf.authoring.BankEntry;
import org.swarf.authoring.EntryKind;
import org.swarf.course.Course;
import org.swarf.problem.Bank;
import org.swarf.web.format.ViewFormat;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.server.RequestContext;

/** The list of a course's own problems, topics and lessons. */
record BankPages(AuthoringServices authoring, LiveContents contents) {
    record TopicPart(String id, String title, List<BankEntry> entries) {}

    /** {@code unpublished} identifies the drafts as they are shown, so that only those are published. */
    record ListPage(
            List<TopicPart> parts,
            Map<String, String> topics,
            List<Bank.Fault> faults,
            long beingChecked,
            int unpublishedCount,
            String unpublished) {}

    void list(RequestContext request) {
        Course course = request.member().course();
        List<BankEntry> entries = authoring.drafts.of(course);
        Map<String, String> topics = contents.seenBy(request).sorted(authoring.topics.titles(course));
        long beingChecked = entries.stream().filter(BankEntry::isBeingChecked).count();
        if (beingChecked > 0) {
            authoring.queue.wake();
        }
        List<TopicPart> parts = topics.entrySet().stream()
                .map(topic -> new TopicPart(
                        topic.getKey(),
                        topic.getValue(),
                        entries.stream()
                                .filter(entry -> entry.topic().equals(topic.getKey()))
                                .toList()))
                .filter(part -> !part.entries.isEmpty())
                .toList();
        List<BankEntry> unpublished = unpublished(entries);
        request.render(
                "bank/list",
                new ListPage(
                        parts,
                        topics,
                        contents.seenBy(request).bank().faults(),
                        beingChecked,
                        unpublished.size(),
                        fingerprintOf(unpublished)));
    }

    /** Goes from a problem's id to its editor. */
    void find(RequestContext request) {
        BankEntry entry = authoring
                .drafts
                .findByName(
                        request.member().course(),
                        String.valueOf(request.ctx().queryParam("problem")).replace("\0", ""))
                .orElseThrow(() -> UserException.noSuch("problem in this course's bank"));
        request.redirect(EntryLookup.pathOf(entry) + "/edit");
    }

    void publishAll(RequestContext request) {
        List<BankEntry> entries =
                unpublished(authoring.drafts.of(request.member().course()));
        if (!fingerprintOf(entries).equals(request.form().text("seen"))) {
            throw UserException.conflict(
                    "The drafts have changed since you looked, so nothing was done. Here they are as they stand now.");
        }
        authoring.publishing.publish(request.member(), entries, false);
        request.redirectWithNotice(
                request.coursePath() + "/bank",
                "Sent " + ViewFormat.INSTANCE.count(entries.size(), "draft")
                        + " to be checked. Each is published if it passes.");
    }

    void addTopic(RequestContext request) {
        Set<String> known = authoring.topics.titles(request.member().course()).keySet();
        boolean added = !known.contains(
                authoring.topics.findOrAdd(request.member(), request.form().text("title")));
        request.redirectWithNotice(
                request.coursePath() + "/bank", added ? "The topic is added." : "The course has that topic already.");
    }

    void openTopicFile(RequestContext request) {
        BankEntry entry = authoring.topics.findOrStart(
                request.member(),
                request.form().text("topic"),
                request.form().choice("kind", "kind of file", EntryKind.class));
        request.redirect(EntryLookup.pathOf(entry) + "/edit");
    }

    private static List<BankEntry> unpublished(List<BankEntry> entries) {
        return entries.stream()
                .filter(entry -> entry.unpublished() && !entry.isBeingChecked())
                .toList();
    }

    private static String fingerprintOf(List<BankEntry> entries) {
        return SecretTokens.digest(entries.stream()
                .map(entry -> entry.id() + " " + entry.revision())
                .sorted()
                .toList()
                .toString());
    }
}
