package org.simplesets.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final String CLI = "org.simplesets.cli..";
    private static final String IO = "org.simplesets.io..";
    private static final String PRINT = "org.simplesets.print..";
    private static final String SVG = "org.simplesets.svg..";
    private static final String GEOMETRY = "org.simplesets.geometry..";
    private static final String TESTDATA = "org.simplesets.testdata..";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/shaded/"))
            .importPackages("org.simplesets");

    private static void onlyUsedIn(String used, String... users) {
        noClasses()
                .that()
                .resideOutsideOfPackages(users)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(used)
                .check(CLASSES);
    }

    @Test
    void importsRunOnlyDownwards() {
        onlyUsedIn(CLI, CLI);
        onlyUsedIn(SVG, SVG, CLI);
        onlyUsedIn(IO, IO, CLI);
        onlyUsedIn(PRINT, PRINT, CLI);
        onlyUsedIn(TESTDATA, TESTDATA);
        for (String bottom : new String[] {GEOMETRY, TESTDATA}) {
            noClasses()
                    .that()
                    .resideInAPackage(bottom)
                    .should()
                    .dependOnClassesThat(resideInAPackage("org.simplesets..").and(resideOutsideOfPackage(bottom)))
                    .check(CLASSES);
        }
    }

    @Test
    void noPackagesImportEachOther() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyTheSvgModuleTouchesJFreeSvg() {
        onlyUsedIn("org.jfree..", SVG);
    }

    @Test
    void onlyThePrintModuleTouchesPdfBox() {
        onlyUsedIn("org.apache.pdfbox.pdmodel..", PRINT);
    }

    @Test
    void theCommandAndTheSvgModuleUseOnlyWhatAnyCallerCan() {
        noClasses()
                .that()
                .resideInAnyPackage(CLI, SVG)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.simplesets..internal..", "org.simplesets.page")
                .check(CLASSES);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(CLASSES.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getPackageName().matches(".*\\.(testdata|shaded).*"))
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void theLibrariesNameNoFlag() throws IOException {
        for (String module : List.of("geometry", "engine", "io", "print", "svg")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    assertThat(Files.readString(file))
                            .as(file.toString())
                            .doesNotContainPattern("[\" (]--[a-z][a-z-]*[\" ,;]");
                }
            }
        }
    }

    @Test
    void otherKernelsAreOraclesOnly() {
        onlyUsedIn("org.locationtech.jts..", TESTDATA);
        noClasses()
                .should()
                .dependOnClassesThat()
                .areAssignableTo(java.awt.geom.Area.class)
                .check(CLASSES);
    }

    @Test
    void nothingPrintsOrExitsOutsideTheCommand() {
        noClasses()
                .that()
                .resideOutsideOfPackage(CLI)
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(CLASSES);
    }

    @Test
    void staticFieldsAreFinal() {
        fields().that().areStatic().should().beFinal().check(CLASSES);
    }
}
