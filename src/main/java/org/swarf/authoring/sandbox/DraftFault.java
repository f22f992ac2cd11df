package org.swarf.authoring.sandbox;

import java.util.List;
import org.swarf.problem.ProofAudit;
import org.swarf.problem.ProofCatalog;
import org.swarf.yaml.FileFormatException;

/** Something in a draft that stops it from being published, with the value and the line where it lies. Line 0 is none. */
public record DraftFault(List<String> path, int line, String message) {
    public static DraftFault of(FileFormatException fault) {
        return new DraftFault(fault.path().parts(), fault.line(), fault.reason());
    }

    /** The faults of the derivations in a text. Each quotes its line, because the form shows no numbers of lines. */
    public static List<DraftFault> ofProofs(List<ProofAudit.Report> reports, String text) {
        List<String> lines = text.lines().map(String::strip).toList();
        return reports.stream()
                .flatMap(report -> report.faults().stream())
                .map(fault -> {
                    String line = fault.line() <= lines.size() ? lines.get(fault.line() - 1) : "";
                    boolean named = line.isEmpty()
                            || line.startsWith(ProofCatalog.KEY)
                            || fault.reason().contains(line)
                            || fault.reason().contains("'" + line.replaceFirst("^(let|so|assume): *", "") + "'");
                    return new DraftFault(
                            fault.path().parts(), fault.line(), (named ? "" : "In '" + line + "': ") + fault.reason());
                })
                .toList();
    }

    /** A fault of the problem as a whole. */
    public static DraftFault general(String message) {
        return new DraftFault(List.of(), 0, message);
    }
}
