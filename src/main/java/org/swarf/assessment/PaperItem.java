package org.swarf.assessment;

/**
 * One question as it is printed on one paper version. Its place counts from 1.
 *
 * @param omitted whether it was dropped before the paper was made. No copy has it, so it never counts, even if it is put back.
 */
public record PaperItem(
        long paperVersionId,
        int place,
        long questionId,
        AttemptItem.Drawn drawn,
        RulesAndKey rulesAndKey,
        boolean omitted) {
    /** Whether it counts for nothing on this paper. */
    public boolean isDropped(Question question) {
        return omitted || question.drops(drawn.problemId());
    }

    public PaperItem with(String versionId, RulesAndKey newRulesAndKey) {
        return new PaperItem(paperVersionId, place, questionId, drawn.inVersion(versionId), newRulesAndKey, omitted);
    }
}
