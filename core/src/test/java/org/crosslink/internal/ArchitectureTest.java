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

    @ParameterizedTest
    @CsvSource({
        "model,     model",
        "run,       run",
        "graph,     graph model",
        "geometry,  geometry model",
        "rules,     rules model",
        "objective, objective graph model rules run",
        "bound,     bound graph model objective rules run",
        "search,    search bound graph model objective rules run",
        "failure,   failure bound graph model objective rules run search",
        "weather,   weather bound failure graph model objective rules run search",
        "advice,    advice bound graph model objective rules run search",
        "explain,   explain geometry model rules",
        "input,     input geometry model",
        "output,    output geometry graph input model objective rules run",
        "planning,  planning advice bound failure input model objective output rules run search weather",
        "siting,    siting bound graph input model objective planning rules run search",
        "study,     study siting planning bound input model objective output run search",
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
    @CsvSource({"org.orekit, geometry", "org.hipparchus, geometry", "picocli, cli", "me.tongfei, cli"})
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
