package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class OutputsTest extends InFolder {
  @Test
  void noOutputOverwritesAnInput() throws IOException {
    Path tiny = write("tiny.cnf", TINY);
    Path hardLink = Files.createLink(file("link"), tiny);
    for (Path output : List.of(tiny, folder.resolve("./tiny.cnf"), hardLink)) {
      Run.of(tiny, "--proof", output).fails("an input of the command");
      Run.of(tiny, "--stats", output, "--force").fails("an input of the command");
      Run.of("cube", tiny, "-o", output).fails("an input of the command");
      Run.of("simplify", tiny, "-o", file("small"), "--map", output)
          .fails("an input of the command");
    }
    assertEquals(TINY, Files.readString(tiny));
    assertFiles("tiny.cnf", "link");
  }

  @Test
  void aBadNameIsRefusedBeforeTheWork() throws IOException {
    Path formula = write(ENDLESS);
    Run.of(formula, "--proof", file("no/such/folder")).fails("cannot write: No such file");
    Run.of(formula, "--stats", folder).fails("cannot write");
    Run.of(formula, "--proof", "-").fails("standard output is for the answer");
    Run.of(formula, "--proof", file("same"), "--stats", file("same")).fails("two outputs");
    assertFiles("formula.cnf");
  }

  @Test
  void anOldFileStaysUnlessTheNewOneIsWhole() throws IOException {
    Path old = write("old", "precious");
    Run.of("simplify", write("bad.cnf", "p cnf 1 1\nx 0\n"), "-o", old).fails("line 2");
    Run.of(write("tiny.cnf", TINY), "--proof", old).says("SATISFIABLE", 10);
    Run.of(write(ENDLESS), "--proof", old, "--time-limit", 0.3).unknown();
    assertEquals("precious", Files.readString(old));
    assertFiles("old", "bad.cnf", "tiny.cnf", "formula.cnf");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aLinkIsWrittenThrough() throws IOException {
    Path link = Files.createSymbolicLink(file("link"), Path.of("target"));
    Run.of(write("tiny.cnf", TINY), "--stats", link).says("SATISFIABLE", 10);
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("SATISFIABLE", json(file("target")).get("/result"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsAnErrorAndNoAnswer() throws IOException {
    Path tiny = write("tiny.cnf", "p cnf 1 2\n1 0\n-1 0\n");
    Run.of(tiny, "--proof", "/dev/full").fails("/dev/full: cannot write");
    Run.of(tiny, "--stats", "/dev/full").fails("/dev/full: cannot write");
    Run.of(write(ENDLESS), "--proof", "/dev/full").fails("/dev/full: cannot write");
  }
}
