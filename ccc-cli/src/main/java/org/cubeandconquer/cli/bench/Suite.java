package org.cubeandconquer.cli.bench;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.cli.files.FileException;
import org.cubeandconquer.cli.files.FormulaFiles;
import org.cubeandconquer.cli.files.Inputs;
import org.cubeandconquer.cli.html.Text;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.CubeList;
import org.cubeandconquer.engine.Kind;

/** The formulas of a race, by name. */
final class Suite {
  private static final Pattern SUFFIX =
      Pattern.compile("(?i)\\.(cnf|dimacs)(\\.(gz|xz|bz2|zst|lzma))?$");

  private final Map<String, Path> files = new LinkedHashMap<>();
  private final Map<String, String> fingerprints = new LinkedHashMap<>();
  private final FormulaFiles formulas;

  /** Finds the formulas and reads each, so that a bad file stops the race before it starts. */
  Suite(List<String> places, Consumer<String> warnings, BooleanSupplier stopped)
      throws IOException {
    Ccc ccc = Ccc.create();
    Inputs inputs =
        new Inputs(InputStream.nullInputStream(), ccc.providers().all(Kind.COMPRESSION), stopped);
    Set<String> told = new HashSet<>();
    // Each formula is read again for each seed.
    Consumer<String> once = warning -> Optional.of(warning).filter(told::add).ifPresent(warnings);
    formulas = new FormulaFiles(ccc, inputs, /* force= */ false, once, (kind, name) -> {});
    for (Path place : Lists.transform(places, Path::of)) {
      if (Files.isDirectory(place)) {
        addFolder(place);
      } else {
        add(place.getFileName(), place);
      }
    }
  }

  List<String> names() {
    return List.copyOf(files.keySet());
  }

  /** Returns for each name what tells its formula from others, however it is compressed. */
  Map<String, String> fingerprints() {
    return Collections.unmodifiableMap(fingerprints);
  }

  /** Writes a formula as plain DIMACS, which every solver can read, and returns it. */
  Formula copy(String name, Path target) throws IOException {
    Formula formula = read(Objects.requireNonNull(files.get(name)));
    try (OutputStream out = Files.newOutputStream(target)) {
      formulas.write(formula, out);
    }
    return formula;
  }

  private void addFolder(Path folder) throws IOException {
    List<Path> found;
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      found = all.filter(file -> isFormula(folder.relativize(file), file)).sorted().toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    if (found.isEmpty()) {
      throw new FileException(folder.toString(), "no .cnf or .dimacs file is in this folder");
    }
    for (Path file : found) {
      add(folder.relativize(file), file);
    }
  }

  /** Hidden files are left out: macOS puts one beside each file, and a race has its scratch. */
  private static boolean isFormula(Path relative, Path file) {
    return SUFFIX.matcher(relative.toString()).find()
        && !Files.isDirectory(file)
        && StreamSupport.stream(relative.spliterator(), false)
            .noneMatch(part -> part.toString().startsWith("."));
  }

  private void add(Path relative, Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new FileException(file.toString(), "a race reads a formula many times: give a file");
    }
    String name = SUFFIX.matcher(relative.toString()).replaceFirst("").replaceAll("\\p{Cc}", "?");
    Formula formula = read(file);
    String fingerprint =
        Text.format("%d-%d-%x", formula.variables(), formula.clauses(), formula.hashCode());
    Path other = files.putIfAbsent(name, file);
    if (other != null && !fingerprint.equals(fingerprints.get(name))) {
      throw new FileException(
          file.toString(),
          other + " has the same name: rename one, or give a folder that holds both");
    }
    fingerprints.put(name, fingerprint);
  }

  private Formula read(Path file) throws IOException {
    CubeList list = new CubeList();
    formulas.read(file.toString(), "dimacs", list);
    return list.formula();
  }
}
