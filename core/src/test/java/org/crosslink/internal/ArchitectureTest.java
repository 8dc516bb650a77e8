package org.crosslink.internal;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import org.crosslink.internal.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data goes one way: files, scenario, visibility, search, plan, statistics, then files and page. */
class ArchitectureTest {
    private static final String ROOT = "org.crosslink.internal.";
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    /** {@code io} writes a plan's figures and its page, so it reads {@code score} and {@code report} too. */
    @ParameterizedTest
    @CsvSource({
        "model,  model",
        "run,    run",
        "score,  score model",
        "search, search model score run",
        "failure, failure model run score search",
        "orbit,  orbit model",
        "report, report model score",
        "io,     io model orbit run score report",
        "planning, planning io model run score search",
        "study,  study planning io model report run score search",
    })
    void eachPlaceUsesOnlyThese(String place, String allowed) {
        String[] packages = Arrays.stream(allowed.split(" ", -1))
                .map(name -> ROOT + name + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(ROOT + place + "..")
                .should()
                .dependOnClassesThat(resideInAPackage(ROOT + ".").and(not(resideInAnyPackage(packages))))
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({"org.orekit, orbit", "org.hipparchus, orbit", "picocli, cli", "me.tongfei, cli"})
    void oneLibraryIsKnownInOnePlace(String library, String place) {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + place + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library + "..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLinePrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + "cli..")
                .should(ACCESS_STANDARD_STREAMS)
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLineExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + "cli..")
                .should()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "halt", int.class)
                .check(PRODUCT);
    }

    @Test
    void noMethodsDependOnEachOtherInACircle() {
        slices().matching(ROOT + "search.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }
}
