package org.cubeandconquer.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.cli.bench.BenchCommand;
import org.cubeandconquer.cli.command.Stop;
import org.cubeandconquer.cli.print.Console;
import org.cubeandconquer.cli.progress.Terminal;
import org.cubeandconquer.cli.syntax.Tool;
import org.jspecify.annotations.Nullable;

/** The process around {@link Cli}: its streams, its clock, Ctrl-C and its exit. */
public final class Main {
  private Main() {}

  /** Returns the further commands. */
  static List<Tool> tools() {
    return List.of(new BenchCommand(Main.class));
  }

  /** Runs the command and exits. */
  public static void main(String[] words) {
    // System.out would swallow a failure to write.
    Console console =
        new Console(
            new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));
    ThisProcess process = new ThisProcess();
    process.exit(new Cli(System.in, console, process).run(List.of(words)));
  }

  private static final class ThisProcess implements Cli.Host {
    /** How long a signal waits for the run to say its last words. */
    private static final long PATIENCE_MILLIS = 5000;

    private @Nullable Thread hook;

    @Override
    public Duration uptime() {
      return Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime());
    }

    @Override
    public void onInterrupt(Stop stop) {
      hook = new Thread(() -> interrupt(stop), "ccc-interrupt");
      Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public int terminalWidth() {
      return Terminal.width();
    }

    private static void interrupt(Stop stop) {
      stop.request(Result.Reason.CANCELLED);
      try {
        Thread.sleep(PATIENCE_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }

    void exit(int status) {
      try {
        if (hook != null) {
          Runtime.getRuntime().removeShutdownHook(hook);
        }
      } catch (IllegalStateException signalled) {
        // The JVM is already shutting down, and only this can still choose the status.
        Runtime.getRuntime().halt(status);
      }
      System.exit(status);
    }
  }
}
