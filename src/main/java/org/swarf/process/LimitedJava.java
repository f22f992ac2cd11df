package org.swarf.process;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Prepares a Java process that runs one of Swarf's classes on one processor, with a small heap and none of the server's secrets. */
public final class LimitedJava {
    /** The exit status of a process whose heap has run out. */
    public static final int OUT_OF_MEMORY = 3;

    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    private LimitedJava() {}

    /** The process's standard output has only what the class writes to it. Its standard error is discarded. */
    public static ProcessBuilder running(Class<?> main, int heapMegabytes, String argument) {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + heapMegabytes + "m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:+UseSerialGC",
                        QUICK_START,
                        "-XX:ActiveProcessorCount=1",
                        "-XX:-UsePerfData",
                        "-XX:+DisplayVMOutputToStderr",
                        "-Xlog:disable",
                        "-Djava.awt.headless=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        main.getName(),
                        argument)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        // The server's variables hold the database's password, and options that would lift the limits.
        builder.environment().keySet().removeIf(name -> name.startsWith("SWARF_") || name.matches(".*JAVA.*_OPTIONS"));
        return builder;
    }

    /**
     * The same for long work, which is worth the optimising compiler. It has the lowest priority if the system has
     * {@code nice}, and so takes only the time that the server leaves.
     */
    public static ProcessBuilder inBackground(Class<?> main, int heapMegabytes) {
        ProcessBuilder builder = running(main, heapMegabytes, "");
        List<String> command = new ArrayList<>(builder.command());
        command.remove(QUICK_START);
        // The heap stays small until a page needs more.
        command.addAll(1, List.of("-Xms64m", "-Xmn32m"));
        Stream.of("/usr/bin/nice", "/bin/nice")
                .filter(nice -> Files.isExecutable(Path.of(nice)))
                .findFirst()
                .ifPresent(nice -> command.addAll(0, List.of(nice, "-n", "19")));
        return builder.command(command);
    }
}
