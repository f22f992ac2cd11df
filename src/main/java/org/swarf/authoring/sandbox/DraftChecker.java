package org.swarf.authoring.sandbox;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.swarf.authoring.variant.VariantMaker;
import org.swarf.authoring.variant.VariantRequest;
import org.swarf.authoring.variant.VariantResult;
import org.swarf.check.BankChecker;
import org.swarf.check.CheckReport;
import org.swarf.grading.Dealer;
import org.swarf.grading.Grader;
import org.swarf.grading.Rules;
import org.swarf.problem.Bank;
import org.swarf.problem.NoValidInstanceException;
import org.swarf.problem.Problem;
import org.swarf.problem.ProofAudit;
import org.swarf.yaml.YamlDocument;
import org.swarf.yaml.YamlPath;

/** Does the work of a {@link SandboxJob}. It has no limits of its own, so only {@link SandboxMain} may call it. */
final class DraftChecker {
    /** As many seeds as {@code swarf check} tries. */
    private static final int SEEDS = 1000;

    private static final int PREVIEW_SEEDS = 5;
    private static final int SPREAD_SEEDS = 300;
    private static final int PREVIEW_SPREAD_SEEDS = 40;

    /** The server keeps every published problem, and the last few previews, in its own memory. */
    private static final int MAX_KEPT_BYTES = 8 << 20;

    private static final Pattern LOCATED = Pattern.compile("(?s)[^:\\s]+\\.yaml:(\\d+): (.*)");

    private final Grader grader = new Grader(Rules.packed());
    private final Dealer dealer = new Dealer(grader);
    private Map<String, String> definitions = Map.of();
    private Bank bank = Bank.empty();

    VariantResult vary(CheckRequest file, VariantRequest variant) {
        return new VariantMaker(readerFor(file), grader, dealer).make(file.text(), variant);
    }

    CheckResult check(CheckRequest request) {
        Function<String, Problem> reader = readerFor(request);
        boolean publishing = request.purpose() == CheckRequest.Purpose.PUBLISHING;
        long before = usedMemory();
        PartialReading reading = PartialReading.of(request.text(), reader);
        Problem problem = reading.problem().orElse(null);
        if (problem == null) {
            return new CheckResult(DraftReport.of(reading.faults()), "", reading.extent(), 0);
        }
        // The caches may let go of the last problem meanwhile, so the text's length is a floor.
        int memory = (int) Math.max(usedMemory() - before, problem.text().length());
        if (memory > MAX_KEPT_BYTES) {
            return CheckResult.failed("The problem takes more than " + (MAX_KEPT_BYTES >> 20)
                    + " MB of memory. Use fewer ranges or scenarios, or larger steps within the ranges.");
        }
        if (!reading.faults().isEmpty()) {
            try {
                // The server deals this problem for the preview, so dealing must be known to end.
                problem.unitSystems().forEach(units -> dealer.deal(problem, units, 1));
            } catch (NoValidInstanceException e) {
                return new CheckResult(DraftReport.of(reading.faults()), "", CheckResult.Extent.NOTHING, 0);
            }
            return new CheckResult(DraftReport.of(reading.faults()), problem.text(), reading.extent(), memory);
        }
        return new CheckResult(report(problem, request.text(), publishing), problem.text(), reading.extent(), memory);
    }

    /** Reads texts with the relations, tables and pictures of a request. */
    private Function<String, Problem> readerFor(CheckRequest request) {
        if (!request.definitions().equals(definitions)) {
            definitions = request.definitions();
            bank = Bank.empty().plus(definitions, List.of());
        }
        return text -> bank.read(
                        request.id(),
                        request.topic(),
                        text,
                        name -> Optional.ofNullable(request.pictures().get(name)))
                .problem();
    }

    private DraftReport report(Problem problem, String text, boolean publishing) {
        CheckReport report = new BankChecker(grader, dealer).check(problem, publishing ? SEEDS : PREVIEW_SEEDS);
        List<DraftFault> faults = Stream.concat(
                        report.failures().stream()
                                .filter(failure -> !report.weaknesses().contains(failure))
                                .map(failure -> locate(failure, text)),
                        DraftFault.ofProofs(ProofAudit.of(problem), text).stream())
                .toList();
        boolean spread = faults.isEmpty() && problem.problemKind().hasDerivation();
        return new DraftReport(
                faults,
                report.weaknesses(),
                report.notes(),
                report.instances(),
                report.distinct(),
                spread
                        ? AnswerSpread.of(problem, dealer, publishing ? SPREAD_SEEDS : PREVIEW_SPREAD_SEEDS)
                        : List.of());
    }

    /** The failure of an example names its line, from which the example is found. */
    private static DraftFault locate(String failure, String text) {
        Matcher located = LOCATED.matcher(failure);
        if (!located.matches()) {
            return DraftFault.general(failure);
        }
        int line = Integer.parseInt(located.group(1));
        YamlPath example = YamlDocument.tryParse(text)
                .flatMap(document -> document.children(YamlPath.of("examples")).stream()
                        .filter(path -> document.lineOf(path) <= line)
                        .reduce((earlier, later) -> later))
                .orElse(YamlPath.ROOT);
        return new DraftFault(example.parts(), line, located.group(2));
    }

    private static long usedMemory() {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        return memory.getHeapMemoryUsage().getUsed();
    }
}
