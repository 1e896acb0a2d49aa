package io.gaitlake;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.gaitlake.cli.Gaitlake;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static JavaClasses classes;

  @BeforeAll
  static void importTheProduct() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    classes =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importUrl(Gaitlake.class.getProtectionDomain().getCodeSource().getLocation());
  }

  @Test
  void theMethodsKnowNothingOfSpark() {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(
                "settings",
                "table",
                "input",
                "signal",
                "lanes",
                "features",
                "gait",
                "summary",
                "coach",
                "simulate"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Stream.concat(
                    Stream.of("org.apache.spark..", "io.delta..", "scala.."),
                    Stream.of(packages("engine", "lake", "model", "pipeline")))
                .toArray(String[]::new))
        .check(classes);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("io.gaitlake.(**)").should().beFreeOfCycles().check(classes);
  }

  @Test
  void theNightlyPathDoesNotImportTheStudies() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("study", "cli"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("study"))
        .check(classes);
  }

  @Test
  void onlyCommandsParseTheCommandLine() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("cli"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..")
        .check(classes);
  }

  private static String[] packages(String... names) {
    return Stream.of(names).map(name -> "io.gaitlake." + name + "..").toArray(String[]::new);
  }
}
