package org.cubeandconquer.sat4j.solver;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.sat4j.specs.AssignmentOrigin;
import org.sat4j.specs.Constr;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListener;
import org.sat4j.specs.UnitClauseConsumer;
import org.sat4j.specs.UnitClauseProvider;

/**
 * The part of {@link ISolver} that has no bearing on answers: hints, printing, and what is refused.
 */
abstract class Sidelines implements ISolver {
  private static final long serialVersionUID = 1;

  private String logPrefix = "c ";
  private boolean verbose;
  private boolean simplificationAllowed;

  @Override
  public void setExpectedNumberOfClauses(int count) {}

  @Override
  public void setKeepSolverHot(boolean keepHot) {}

  @Override
  public boolean isSolverKeptHot() {
    return true;
  }

  @Override
  public void setDBSimplificationAllowed(boolean allowed) {
    simplificationAllowed = allowed;
  }

  @Override
  public boolean isDBSimplificationAllowed() {
    return simplificationAllowed;
  }

  @Override
  public void setVerbose(boolean verbose) {
    this.verbose = verbose;
  }

  @Override
  public boolean isVerbose() {
    return verbose;
  }

  @Override
  public void setLogPrefix(String prefix) {
    logPrefix = prefix;
  }

  @Override
  public String getLogPrefix() {
    return logPrefix;
  }

  @Override
  public ISolver getSolvingEngine() {
    return this;
  }

  @Override
  public void printStat(PrintWriter out) {
    printStat(out, logPrefix);
  }

  @Override
  @SuppressWarnings("deprecation")
  public void printStat(PrintWriter out, String prefix) {
    getStat().forEach((name, count) -> out.println(prefix + name + "\t: " + count));
    out.flush();
  }

  @Override
  @SuppressWarnings("deprecation")
  public void printStat(PrintStream out, String prefix) {
    printStat(new PrintWriter(out, true, Charset.defaultCharset()), prefix);
  }

  @Override
  public void printInfos(PrintWriter out) {
    printInfos(out, logPrefix);
  }

  @Override
  @SuppressWarnings("deprecation")
  public void printInfos(PrintWriter out, String prefix) {
    out.println(prefix + nVars() + " variables, " + nConstraints() + " constraints");
    out.flush();
  }

  @Override
  public String toString(String prefix) {
    return prefix + "CCC";
  }

  @Override
  public String toString() {
    return toString("");
  }

  @Override
  public IConstr addConstr(Constr constraint) {
    throw refusal("addConstr");
  }

  @Override
  public <S extends ISolverService> void setSearchListener(SearchListener<S> listener) {
    throw refusal("setSearchListener");
  }

  @Override
  public <S extends ISolverService> SearchListener<S> getSearchListener() {
    throw refusal("getSearchListener");
  }

  @Override
  public void setUnitClauseProvider(UnitClauseProvider provider) {
    throw refusal("setUnitClauseProvider");
  }

  @Override
  public void setUnitClauseConsumer(UnitClauseConsumer consumer) {
    throw refusal("setUnitClauseConsumer");
  }

  @Override
  public AssignmentOrigin getOriginInModel(int literal) {
    throw refusal("getOriginInModel");
  }

  private static UnsupportedOperationException refusal(String method) {
    return new UnsupportedOperationException(
        "CCC has no " + method + ", which reaches into Sat4j's own search");
  }
}
