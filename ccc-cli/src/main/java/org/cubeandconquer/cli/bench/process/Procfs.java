package org.cubeandconquer.cli.bench.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What Linux tells of a process. Elsewhere, or for a process that is gone, numbers are 0. */
final class Procfs {
  // Fields of the stat file, counted from the one after the command's name.
  private static final int STATE = 0;
  private static final int SESSION = 3;
  private static final int CHILDREN_USER_TIME = 13;
  private static final int CHILDREN_SYSTEM_TIME = 14;
  private static final double TICKS_PER_SECOND = 100;
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

  private Procfs() {}

  static long session(ProcessHandle process) {
    return Long.parseLong(stat(process, SESSION));
  }

  /** Java counts a process as alive until its parent has collected it, which may be never. */
  static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && !stat(process, STATE).equals("Z");
  }

  static long peakBytes(ProcessHandle process) {
    Matcher peak = PEAK.matcher(read(process, "status"));
    return peak.find() ? 1024 * Long.parseLong(peak.group(1)) : 0;
  }

  /** Returns the processor time of our children that have ended, and of those they waited for. */
  static long childrenTicks() {
    ProcessHandle self = ProcessHandle.current();
    return Long.parseLong(stat(self, CHILDREN_USER_TIME))
        + Long.parseLong(stat(self, CHILDREN_SYSTEM_TIME));
  }

  static double seconds(long ticks) {
    return ticks / TICKS_PER_SECOND;
  }

  private static String stat(ProcessHandle process, int field) {
    String stat = read(process, "stat");
    String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", -1);
    return fields.length > CHILDREN_SYSTEM_TIME ? fields[field] : "0";
  }

  private static String read(ProcessHandle process, String name) {
    try {
      return Files.readString(Path.of("/proc", Long.toString(process.pid()), name), ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }
}
