package org.swarf.problem;

import java.util.List;
import java.util.Optional;

/** A part of the course, with its problems in learning order. {@code after} are the ids of the topics that it builds on. */
public record Topic(
        String id, String title, String summary, List<Problem> problems, Optional<Lesson> lesson, List<String> after) {
    /** The problems that Swarf marks by itself. Whatever picks problems for a learner picks among these. */
    public List<Problem> markedBySwarf() {
        return problems.stream().filter(problem -> !problem.isWritten()).toList();
    }
}
