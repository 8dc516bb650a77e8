package org.crosslink;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is public in this package is supported for good. */
class ApiShapeTest {
    private static final JavaClasses API = new ClassFileImporter()
            .withImportOption((ImportOption) location -> !location.contains("/org/crosslink/internal/"))
            .importUrl(Planner.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void itShowsOnlyItsOwnTypesAndJavas() {
        List<JavaClass> shown = API.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .toList();
        assertThat(shown)
                .extracting(JavaClass::getSimpleName)
                .containsExactlyInAnyOrder(
                        "BadInputException",
                        "Cancellation",
                        "Contact",
                        "Evaluation",
                        "ExistingPlan",
                        "Export",
                        "Outage",
                        "Plan",
                        "Planner",
                        "Progress",
                        "Scenario",
                        "ScenarioBuilder",
                        "Terminal",
                        "Violation");

        Stream<JavaClass> inMembers = shown.stream()
                .flatMap(type -> type.getAllMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream());
        Stream<JavaClass> above = shown.stream().flatMap(type -> type.getAllClassesSelfIsAssignableTo().stream());
        assertThat(Stream.concat(inMembers, above).distinct())
                .allMatch(type -> shown.contains(type) || type.getPackageName().startsWith("java."));
    }

    @Test
    void itCanGrowWithoutBreakingAnyone() {
        classes()
                .that()
                .arePublic()
                .should()
                .haveModifier(JavaModifier.FINAL)
                .andShould()
                .notBeRecords()
                .andShould()
                .notBeEnums()
                .check(API);
    }

    /** The rest of the product never prints, by the rules of ArchitectureTest. */
    @Test
    void itDoesNotUseTheCommandLine() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.crosslink.internal.cli..")
                .check(API);
    }
}
