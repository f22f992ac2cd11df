package org.swarf.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.swarf.problem.Bank;
import org.swarf.problem.Lazy;
import org.swarf.problem.WatchedBank;
import picocli.CommandLine.Option;

/** The {@code --bank} option, shared by the commands that use problems. */
final class BankOption {
    private static final Lazy<Bank> PACKED = new Lazy<>(Bank::packed);

    @Option(
            names = "--bank",
            paramLabel = "DIR",
            defaultValue = "${env:SWARF_BANK}",
            description = "A folder of your own problems, to add to those of Swarf (SWARF_BANK).")
    private @Nullable Path folder;

    /** Loads the bank. An invalid file is reported and left out, so that the rest can still be used. */
    Bank load(PrintWriter err) {
        return reportFaults(loadSilently(), err);
    }

    /**
     * A supplier of the bank that follows changes to its files. It loads on another thread, and the first use waits for
     * that.
     */
    Supplier<Bank> watch(PrintWriter err) {
        if (folder != null) {
            requireExisting(folder);
        }
        CompletableFuture<Supplier<Bank>> loading = CompletableFuture.supplyAsync(() -> loadAndWatch(err));
        return () -> {
            try {
                return loading.join().get();
            } catch (CompletionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            }
        };
    }

    /** Loads the bank and starts to watch the folder, which may be empty at first. */
    private Supplier<Bank> loadAndWatch(PrintWriter err) {
        Bank packed = PACKED.get();
        if (folder == null) {
            return () -> packed;
        }
        Path watched = folder;
        Supplier<Bank> bank = readFolder(
                watched,
                () -> new WatchedBank(packed, watched, Clock.systemUTC(), edited -> {
                    err.println("Read " + watched + " again.");
                    reportFaults(edited, err);
                }));
        reportFaults(bank.get(), err);
        return bank;
    }

    private static Bank reportFaults(Bank bank, PrintWriter err) {
        bank.faults().forEach(fault -> err.println("Left out " + fault.message()));
        return bank;
    }

    Bank loadSilently() {
        return folder == null ? PACKED.get() : plus(PACKED.get(), folder);
    }

    /** Adds the problems of a folder to a bank. It is an error if the folder has no problem or model. */
    static Bank plus(Bank bank, Path folder) {
        Bank larger = readFolder(folder, () -> bank.plus(folder));
        if (larger.added().isEmpty()
                && larger.addedModels().isEmpty()
                && larger.faults().isEmpty()
                && !larger.proofs().hasAdded()) {
            throw new BadArgumentException(folder + " holds no problem. A problem is a file whose name ends in .yaml.");
        }
        return larger;
    }

    private static void requireExisting(Path folder) {
        if (!Files.exists(folder)) {
            throw new BadArgumentException("There is no folder or file " + folder + ".");
        }
    }

    private static <T> T readFolder(Path folder, Supplier<T> work) {
        requireExisting(folder);
        try {
            return work.get();
        } catch (UncheckedIOException e) {
            throw new BadArgumentException("The folder " + folder + " cannot be read: " + e.getCause());
        }
    }
}
