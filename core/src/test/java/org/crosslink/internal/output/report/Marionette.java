package org.crosslink.internal.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.remote.Command;
import org.openqa.selenium.remote.CommandExecutor;
import org.openqa.selenium.remote.DriverCommand;
import org.openqa.selenium.remote.Response;
import org.openqa.selenium.remote.SessionId;

/**
 * Passes Selenium's commands to Firefox's own automation port, as geckodriver would, which Debian does not have. A
 * message is its length, a colon and JSON: [0, id, command, parameters] one way, and [1, id, error, result] back.
 */
final class Marionette implements CommandExecutor {
    /** Those that the tests use. Their parameters have the same names on both sides. */
    private static final Map<String, String> COMMANDS = Map.ofEntries(
            Map.entry(DriverCommand.NEW_SESSION, "NewSession"),
            Map.entry(DriverCommand.GET, "Navigate"),
            Map.entry(DriverCommand.EXECUTE_SCRIPT, "ExecuteScript"),
            Map.entry(DriverCommand.EXECUTE_ASYNC_SCRIPT, "ExecuteAsyncScript"),
            Map.entry(DriverCommand.FIND_ELEMENT, "FindElement"),
            Map.entry(DriverCommand.FIND_ELEMENTS, "FindElements"),
            Map.entry(DriverCommand.CLICK_ELEMENT, "ElementClick"),
            Map.entry(DriverCommand.GET_ELEMENT_RECT, "GetElementRect"),
            Map.entry(DriverCommand.ACTIONS, "PerformActions"),
            Map.entry(DriverCommand.SCREENSHOT, "TakeScreenshot"));

    private static final int LONGEST_WAIT_MILLIS = 120_000;

    private final Json json = new Json();
    private final Socket socket;
    private final InputStream in;
    private int sent;

    Marionette(int port) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(LONGEST_WAIT_MILLIS);
        in = new BufferedInputStream(socket.getInputStream());
        // The greeting.
        receive();
    }

    @Override
    public Response execute(Command command) {
        String name = Objects.requireNonNull(COMMANDS.get(command.getName()), command.getName());
        Map<String, Object> parameters = new HashMap<>(command.getParameters());
        parameters.remove("capabilities");
        Object result = send("WebDriver:" + name, parameters);
        Response response = new Response(new SessionId("marionette"));
        response.setState("success");
        response.setValue(
                result instanceof Map<?, ?> map
                        ? map.containsKey("value") ? map.get("value") : map.containsKey("capabilities") ? Map.of() : map
                        : result);
        return response;
    }

    Object send(String command, Map<String, ?> parameters) {
        try {
            String message = json.toJson(List.of(0, ++sent, command, parameters));
            socket.getOutputStream().write((message.getBytes(UTF_8).length + ":" + message).getBytes(UTF_8));
            List<?> reply = json.toType(receive(), List.class);
            if (reply.get(2) != null) {
                throw new WebDriverException(command + ": " + reply.get(2));
            }
            return reply.get(3);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String receive() throws IOException {
        int length = 0;
        for (int digit = in.read(); digit != ':'; digit = in.read()) {
            if (digit < 0) {
                throw new EOFException("Firefox has ended");
            }
            length = 10 * length + digit - '0';
        }
        return new String(in.readNBytes(length), UTF_8);
    }
}
