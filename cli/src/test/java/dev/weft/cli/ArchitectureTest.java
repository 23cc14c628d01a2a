package dev.weft.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.weft.simcore.catalog.Catalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the arrows of docs/architecture.md. It lives here because this module sees all others. */
class ArchitectureTest {
  private static final String ROOT = "dev.weft.";
  private static final String SIMCORE = ROOT + "simcore.";

  /** What each module may use. The command line may use all. */
  private static final Map<String, Set<String>> MODULES =
      Map.of(
          "simcore", Set.of(),
          "workloads", Set.of(),
          "experiment", Set.of("simcore", "workloads"),
          "db", Set.of(),
          "api", Set.of("experiment", "db"),
          "worker", Set.of("experiment"),
          "client", Set.of());

  /** Lowest first. A package may use its own row and those before it. */
  private static final List<Set<String>> SIMCORE_LAYERS =
      List.of(
          Set.of("isa", "setting", "storage", "text"),
          Set.of("emulator", "linux", "analytic"),
          Set.of("sampling", "frame"),
          Set.of("branch", "cache"),
          Set.of("pipeline"),
          Set.of("power"),
          Set.of("mechanism", "trace"),
          Set.of("machine", "catalog"),
          Set.of("simulation"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.weft");

  @Test
  void modulesFollowTheArrows() {
    assertThat(partsOf(ROOT)).filteredOn(part -> !part.equals("cli")).isSubsetOf(MODULES.keySet());
    MODULES.forEach((module, allowed) -> usesOnly(ROOT, module, allowed));
  }

  @Test
  void lowerLayersOfSimcoreKnowNothingOfHigherOnes() {
    assertThat(partsOf(SIMCORE))
        .as("every package has a layer")
        .isSubsetOf(SIMCORE_LAYERS.stream().flatMap(Set::stream).toList());
    Set<String> allowed = new HashSet<>();
    for (Set<String> layer : SIMCORE_LAYERS) {
      allowed.addAll(layer);
      layer.forEach(part -> usesOnly(SIMCORE, part, allowed));
    }
  }

  @Test
  void theArchitecturePageNamesEveryPackageOfTheSimulatorAndThePlanner() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("weft.root"), "docs/architecture.md"));
    assertThat(
            Stream.of(SIMCORE, SIMCORE + "mechanism.", ROOT + "experiment.")
                .flatMap(ArchitectureTest::partsOf))
        .allSatisfy(part -> assertThat(page).contains("`" + part + "`"));
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.weft.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theSimulatorAndThePlannerArePlainJava() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.weft.simcore..", "dev.weft.experiment..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.springframework..", "jakarta..", "org.apache.kafka..")
        .check(CLASSES);
  }

  @Test
  void everyUserOfTheCatalogueSeesThePlugins() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.weft.simcore..", "dev.weft.experiment.plugin")
        .should()
        .callMethod(Catalog.class, "standard")
        .because("Plugins.installed().catalog() is the whole catalogue")
        .check(CLASSES);
  }

  private static void usesOnly(String parent, String part, Set<String> allowed) {
    String[] forbidden =
        partsOf(parent)
            .filter(other -> !other.equals(part) && !allowed.contains(other))
            .map(other -> parent + other + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(parent + part + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(forbidden)
        .check(CLASSES);
  }

  /** The names of the packages directly under {@code parent}. */
  private static Stream<String> partsOf(String parent) {
    return CLASSES.stream()
        .map(JavaClass::getPackageName)
        .filter(name -> name.startsWith(parent))
        .map(name -> name.substring(parent.length()).split("\\.")[0])
        .distinct();
  }
}
