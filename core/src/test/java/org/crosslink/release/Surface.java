package org.crosslink.release;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * What programs may rely on in the Crosslink on the class path, as facts of one line each: the public types of {@code
 * org.crosslink}, and the subcommands with their options. A later version keeps the promise if all facts still hold.
 *
 * <p>A member's fact has its generic signature and its exceptions, which source code relies on. They settle its descriptor,
 * which compiled code relies on. Nobody can extend these types, so a new member breaks nothing.
 *
 * <p>{@code .ci/record-release} runs this file alone against a release, so it uses Crosslink only by reflection.
 */
public final class Surface {
    private static final String API = "org.crosslink.";
    private static final String CLI = API + "internal.cli.";

    /** Marks the one kind of fact that may go, and must not come. */
    private static final String REQUIRES = " requires ";

    private Surface() {}

    public static void main(String[] args) throws Exception {
        facts().forEach(System.out::println);
    }

    static SortedSet<String> facts() throws ReflectiveOperationException, IOException, URISyntaxException {
        SortedSet<String> facts = new TreeSet<>();
        for (String name : typeNames()) {
            facts.addAll(factsOf(Class.forName(API + name)));
        }
        for (String name : subcommands()) {
            facts.addAll(factsOf(command(name)));
        }
        return facts;
    }

    /** What a program that was written against a release can no longer count on. */
    static List<String> broken(Set<String> released, Set<String> present) {
        Stream<String> gone = released.stream()
                .filter(fact -> !fact.contains(REQUIRES) && !present.contains(fact))
                .map(fact -> "no longer: " + fact);
        Stream<String> demanded = present.stream()
                .filter(fact -> fact.contains(REQUIRES) && !released.contains(fact))
                .filter(fact -> released.contains(fact.substring(0, fact.indexOf(REQUIRES))))
                .map(fact -> "newly: " + fact);
        return Stream.concat(gone, demanded).sorted().toList();
    }

    static Set<String> factsOf(Class<?> type) throws IllegalAccessException {
        Set<String> facts = new TreeSet<>();
        if (!Modifier.isPublic(type.getModifiers())) {
            return facts;
        }
        String name = type.getName();
        facts.add(name + ": " + shortened(type.toGenericString().replace("final ", "")));
        addSupertypes(name, type, facts);
        for (Field field : type.getDeclaredFields()) {
            if (Modifier.isPublic(field.getModifiers())) {
                // The compiler copies a constant into its users.
                boolean isConstant = Modifier.isStatic(field.getModifiers())
                        && (field.getType().isPrimitive() || field.getType() == String.class);
                facts.add(
                        name + ": " + shortened(field.toGenericString()) + (isConstant ? " = " + field.get(null) : ""));
            }
        }
        Stream.concat(Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .forEach(member -> addMember(name, member, facts));
        return facts;
    }

    private static void addSupertypes(String name, Class<?> type, Set<String> facts) {
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .forEach(above -> facts.add(name + ": is a " + shortened(above)));
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .forEach(above -> addSupertypes(name, above, facts));
    }

    private static void addMember(String name, Executable member, Set<String> facts) {
        String fact = name + ": "
                + shortened(member.toGenericString()
                        .replace(name + "." + member.getName() + "(", member.getName() + "(")
                        .replaceAll("\\b(public|final|synchronized) ", ""));
        boolean mayGiveNull = isNullable(member.getAnnotatedReturnType());
        facts.add(fact);
        if (member instanceof Method method && !method.getReturnType().isPrimitive() && !mayGiveNull) {
            facts.add(fact + " never gives null");
        }
        AnnotatedType[] parameters = member.getAnnotatedParameterTypes();
        for (int i = 0; i < parameters.length; i++) {
            if (isNullable(parameters[i])) {
                facts.add(fact + " takes null as parameter " + (i + 1));
            }
        }
    }

    private static boolean isNullable(AnnotatedType type) {
        return type.isAnnotationPresent(Nullable.class);
    }

    private static String shortened(String signature) {
        return signature.replaceAll("\\b(java\\.lang|org\\.crosslink)\\.(?=[A-Z])", "");
    }

    static Set<String> factsOf(CommandSpec command) {
        String name = "crosslink " + command.name();
        Set<String> facts = new TreeSet<>(Set.of(name));
        for (OptionSpec option : command.options()) {
            for (String spelling : option.names()) {
                addArgument(name + " " + spelling, option, facts);
            }
            if (option.required()) {
                facts.add(name + REQUIRES + option.longestName());
            }
        }
        for (PositionalParamSpec parameter : command.positionalParameters()) {
            String argument = "argument " + parameter.index();
            addArgument(name + " " + argument, parameter, facts);
            if (parameter.required()) {
                facts.add(name + REQUIRES + argument);
            }
        }
        return facts;
    }

    /** An option that came to take an optional value would swallow the argument after it, so its count must stay as it is. */
    private static void addArgument(String name, ArgSpec argument, Set<String> facts) {
        facts.add(argument.isOption() ? name + " takes " + argument.arity() : name);
        Iterable<String> choices = argument.completionCandidates();
        if (choices != null) {
            choices.forEach(choice -> facts.add(name + " may be " + choice));
        }
    }

    /** Those of the API's package, in a jar or a folder of classes. */
    private static List<String> typeNames() throws ClassNotFoundException, IOException, URISyntaxException {
        Path home = Path.of(Class.forName(API + "Planner")
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        if (Files.isDirectory(home)) {
            return typeNames(home);
        }
        try (FileSystem jar = FileSystems.newFileSystem(home)) {
            return typeNames(jar.getPath("/"));
        }
    }

    private static List<String> typeNames(Path root) throws IOException {
        try (Stream<Path> files = Files.list(root.resolve("org/crosslink"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(file -> file.endsWith(".class"))
                    .map(file -> file.substring(0, file.lastIndexOf('.')))
                    .toList();
        }
    }

    /** As the command's help lists them, so a class that it no longer offers does not count. */
    private static List<String> subcommands() throws ReflectiveOperationException {
        StringWriter help = new StringWriter();
        Class<?> console = Class.forName(CLI + "Console");
        Constructor<?> making = console.getDeclaredConstructor(PrintWriter.class, PrintWriter.class, boolean.class);
        Method run = Class.forName(CLI + "Main").getDeclaredMethod("run", console, String[].class);
        making.setAccessible(true);
        run.setAccessible(true);
        run.invoke(
                null, making.newInstance(new PrintWriter(help), new PrintWriter(help), false), new String[] {"--help"});
        return help.toString()
                .replaceAll("\\e\\[[0-9;]*m", "")
                .lines()
                .dropWhile(line -> !line.equals("Commands:"))
                .skip(1)
                .takeWhile(line -> line.startsWith(" "))
                .filter(line -> line.matches(" {2}[a-z].*"))
                .map(line -> line.strip().replaceFirst("[ ,].*", ""))
                .toList();
    }

    /** A subcommand's class is named after it, and its constructor only keeps what it is given. */
    private static CommandSpec command(String name) throws ReflectiveOperationException {
        String type = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + "Command";
        Constructor<?> making = Class.forName(CLI + type).getDeclaredConstructors()[0];
        making.setAccessible(true);
        return CommandSpec.forAnnotatedObject(making.newInstance(new Object[making.getParameterCount()]));
    }
}
