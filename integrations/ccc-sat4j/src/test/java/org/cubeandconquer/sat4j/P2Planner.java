package org.cubeandconquer.sat4j;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.equinox.internal.p2.director.Projector;
import org.eclipse.equinox.internal.p2.director.QueryableArray;
import org.eclipse.equinox.internal.p2.director.Slicer;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.IProvidedCapability;
import org.eclipse.equinox.p2.metadata.IRequirement;
import org.eclipse.equinox.p2.metadata.MetadataFactory;
import org.eclipse.equinox.p2.metadata.MetadataFactory.InstallableUnitDescription;
import org.eclipse.equinox.p2.metadata.Version;
import org.eclipse.equinox.p2.metadata.VersionRange;
import org.eclipse.equinox.p2.query.IQueryable;
import org.sat4j.pb.OptToPBSATAdapter;
import org.sat4j.pb.tools.DependencyHelper;

/**
 * Has Eclipse p2's planner install from a random repository. It names no class of CCC: the planner
 * gets its solver from whichever {@code org.sat4j.pb.SolverFactory} comes first on the class path.
 */
public final class P2Planner {
  private static final String NAMESPACE = IInstallableUnit.NAMESPACE_IU_ID;

  private final Random random;
  private final int versions;
  private final List<IInstallableUnit> repository = new ArrayList<>();
  private final List<IInstallableUnit> installed = new ArrayList<>();
  private final IInstallableUnit request;

  /** Each bundle needs a few later ones, in some range of versions. A part is installed already. */
  private P2Planner(int bundles, int versions, long seed) {
    random = new Random(seed);
    this.versions = versions;
    for (int bundle = 0; bundle < bundles; bundle++) {
      int[] needs =
          bundle + 1 == bundles
              ? new int[0]
              : random.ints(4, bundle + 1, bundles).distinct().toArray();
      boolean singleton = random.nextBoolean();
      for (int version = 1; version <= versions; version++) {
        repository.add(unit("b" + bundle, version, singleton, requirements(needs, version)));
      }
      if (random.nextInt(4) == 0) {
        installed.add(repository.get(repository.size() - versions));
      }
    }
    List<IRequirement> wanted = new ArrayList<>();
    for (int bundle = 0; bundle < bundles / 10; bundle++) {
      wanted.add(requirement(bundle, 1, versions, false));
    }
    if (seed % 4 == 0) {
      // The newest of one and the oldest of many often do not go together.
      wanted.add(requirement(0, versions, versions, false));
      IntStream.range(bundles / 2, bundles).forEach(b -> wanted.add(requirement(b, 1, 1, false)));
    }
    request = unit("request", 1, false, wanted);
  }

  /** Prints each plan's line and its seconds. The arguments are bundles, versions and seeds. */
  public static void main(String[] arguments) throws Exception {
    for (int i = 2; i < arguments.length; i++) {
      P2Planner planner =
          new P2Planner(
              Integer.parseInt(arguments[0]),
              Integer.parseInt(arguments[1]),
              Long.parseLong(arguments[i]));
      Map<String, Object> plan = planner.plan();
      plan.computeIfPresent(
          "units",
          (key, units) -> ((List<?>) units).size() + "#" + Integer.toHexString(units.hashCode()));
      System.out.println(plan);
    }
  }

  /**
   * Returns the solver's name, and the units with their cost or else the size of an explanation.
   */
  public static Map<String, Object> plan(int bundles, int versions, long seed) throws Exception {
    return new P2Planner(bundles, versions, seed).plan();
  }

  private Map<String, Object> plan() throws Exception {
    NullProgressMonitor monitor = new NullProgressMonitor();
    Map<String, String> context = new HashMap<>();
    IQueryable<IInstallableUnit> slice =
        new Slicer(new QueryableArray(repository), context, false).slice(List.of(request), monitor);
    long start = System.nanoTime();
    Projector projector = new Projector(slice, context, Set.of(), false);
    projector.encode(
        request, new IInstallableUnit[0], new QueryableArray(installed), List.of(), monitor);
    boolean solved = projector.invokeSolver(monitor).getSeverity() != IStatus.ERROR;
    Field field = Projector.class.getDeclaredField("dependencyHelper");
    field.setAccessible(true);
    DependencyHelper<?, ?> helper = (DependencyHelper<?, ?>) field.get(projector);
    Map<String, Object> plan = new TreeMap<>();
    plan.put(
        "ccc",
        helper.getSolver().getSolvingEngine().getClass().getName().contains("cubeandconquer"));
    if (solved) {
      plan.put(
          "units", projector.extractSolution().stream().map(Object::toString).sorted().toList());
      plan.put("cost", helper.getSolutionCost());
      plan.put("optimal", ((OptToPBSATAdapter) helper.getSolver()).isOptimal());
    } else {
      plan.put("reasons", projector.getExplanation(monitor).size());
    }
    plan.put("seconds", Math.round((System.nanoTime() - start) / 1e6) / 1e3);
    projector.close();
    return plan;
  }

  private List<IRequirement> requirements(int[] needs, int version) {
    List<IRequirement> all = new ArrayList<>();
    for (int bundle : needs) {
      int newest = random.nextInt(12) == 0 ? version : versions;
      all.add(requirement(bundle, 1 + random.nextInt(version), newest, random.nextInt(8) == 0));
    }
    return all;
  }

  private static IRequirement requirement(int bundle, int oldest, int newest, boolean optional) {
    VersionRange range = new VersionRange(version(oldest), true, version(newest), true);
    return MetadataFactory.createRequirement(
        NAMESPACE, "b" + bundle, range, null, optional, false, true);
  }

  private static IInstallableUnit unit(
      String id, int version, boolean singleton, List<IRequirement> needs) {
    InstallableUnitDescription unit = new InstallableUnitDescription();
    unit.setId(id);
    unit.setVersion(version(version));
    unit.setSingleton(singleton);
    unit.setCapabilities(
        new IProvidedCapability[] {
          MetadataFactory.createProvidedCapability(NAMESPACE, id, version(version))
        });
    unit.setRequirements(needs.toArray(IRequirement[]::new));
    return MetadataFactory.createInstallableUnit(unit);
  }

  private static Version version(int major) {
    return Version.createOSGi(major, 0, 0);
  }
}
