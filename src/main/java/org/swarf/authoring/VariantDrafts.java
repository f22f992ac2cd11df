package org.swarf.authoring;

import java.util.List;
import java.util.Map;
import org.swarf.account.UserException;
import org.swarf.authoring.sandbox.DraftFault;
import org.swarf.authoring.sandbox.Sandbox;
import org.swarf.authoring.variant.QuantityRole;
import org.swarf.authoring.variant.VariantRequest;
import org.swarf.authoring.variant.VariantResult;
import org.swarf.course.CourseMember;

/** Makes new drafts by asking a course's calculations with other givens and unknowns. The originals stay as they are. */
public record VariantDrafts(DraftService drafts, DraftChecks checks) {
    /** What can be found from these givens, or why the draft cannot be asked in this way. */
    public VariantResult survey(BankEntry entry, Map<String, QuantityRole> roles) {
        return vary(entry, new VariantRequest(roles, false));
    }

    /**
     * Adds the variant as a private draft.
     *
     * @param revision that of the draft in which the roles were chosen
     * @param title blank for one that names the new unknown
     */
    public BankEntry add(
            CourseMember author, BankEntry entry, int revision, Map<String, QuantityRole> roles, String title) {
        if (entry.revision() != revision) {
            throw UserException.conflict(
                    "The problem has been changed since this page was shown, so no draft was made. Look over the ticks, and press the button again.");
        }
        VariantResult result = vary(entry, new VariantRequest(roles, true));
        if (!result.obstacle().isEmpty()) {
            throw UserException.invalid("No draft was made. " + result.obstacle());
        }
        DraftFile written = DraftFile.of(entry).withText(result.text());
        DraftFile titled = title.isBlank() ? written : written.withTitle(title);
        return drafts.addProblem(
                author,
                DraftFile.problem(entry.topic(), titled.title(), titled.text()).withNotes(result.notes()));
    }

    private VariantResult vary(BankEntry entry, VariantRequest request) {
        if (!entry.isProblem()) {
            throw UserException.noSuch("problem in this course's bank");
        }
        try {
            // A wrong formula would pass into the variant, whose example would then agree with it.
            List<DraftFault> faults = checks.preview(entry.courseId(), DraftFile.of(entry))
                    .result()
                    .report()
                    .faults();
            return faults.isEmpty()
                    ? checks.vary(entry.courseId(), DraftFile.of(entry), request)
                    : VariantResult.failed("The draft has a fault, which a new question would have too. Mend it first. "
                            + faults.get(0).message());
        } catch (Sandbox.UnavailableException e) {
            return VariantResult.failed(String.valueOf(e.getMessage()));
        }
    }
}
