package io.praxee.tck.lifecycle;

import io.praxee.After;
import io.praxee.Around;
import io.praxee.Before;
import io.praxee.Exchange;
import io.praxee.Next;
import io.praxee.Reply;
import io.praxee.Stage;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;

/** Has callbacks on every stage, which follow the request's script. */
@ApplicationScoped
public class ThingsController implements Things {
  @Inject Exchange exchange;

  @Override
  public Reply<String> update(int id, Thing thing) {
    Script.note(exchange, "ACTION");
    return switch (thing.name()) {
      case "throws" -> throw new IllegalStateException("secret of the action");
      case "404", "409" -> Reply.of(Integer.parseInt(thing.name()), "from action");
      default -> Reply.of(exchange.response().status(), "from action");
    };
  }

  @Override
  public String show(int id) {
    Script.note(exchange, "ACTION");
    return "from action";
  }

  @Before(stage = Stage.REQUEST)
  @Nullable Object beforeRequest() {
    return Script.call(exchange, "before:request");
  }

  @Around(stage = Stage.REQUEST)
  @Nullable Reply<?> aroundRequest(Next next) {
    return Script.wrap(exchange, "request", next);
  }

  @After(stage = Stage.REQUEST)
  @Nullable Object afterRequest() {
    return Script.call(exchange, "after:request");
  }

  @Before(stage = Stage.LOAD_REQUEST)
  @Nullable Object beforeLoad() {
    return Script.call(exchange, "before:load");
  }

  @Before(stage = Stage.LOAD_REQUEST)
  @Nullable Object beforeLoad2() {
    return Script.call(exchange, "before:load#2");
  }

  @Around(stage = Stage.LOAD_REQUEST)
  @Nullable Reply<?> aroundLoad(Next next) {
    return Script.wrap(exchange, "load", next);
  }

  @After(stage = Stage.LOAD_REQUEST)
  @Nullable Object afterLoad() {
    return Script.call(exchange, "after:load");
  }

  @After(stage = Stage.LOAD_REQUEST)
  @Nullable Object afterLoad2() {
    return Script.call(exchange, "after:load#2");
  }

  @Before(stage = Stage.VALIDATE)
  @Nullable Object beforeValidate() {
    return Script.call(exchange, "before:validate");
  }

  @Around(stage = Stage.VALIDATE)
  @Nullable Reply<?> aroundValidate(Next next) {
    return Script.wrap(exchange, "validate", next);
  }

  @After(stage = Stage.VALIDATE)
  @Nullable Object afterValidate() {
    return Script.call(exchange, "after:validate");
  }

  @After(stage = Stage.VALIDATE)
  @Nullable Object afterValidate2() {
    return Script.call(exchange, "after:validate#2");
  }

  @Before(stage = Stage.HEADERS_AND_PARAMS)
  @Nullable Object beforeParams() {
    return Script.call(exchange, "before:params");
  }

  @Before(stage = Stage.HEADERS_AND_PARAMS)
  @Nullable Object beforeParams2() {
    return Script.call(exchange, "before:params#2");
  }

  @Around(stage = Stage.HEADERS_AND_PARAMS)
  @Nullable Reply<?> aroundParams(Next next) {
    return Script.wrap(exchange, "params", next);
  }

  @After(stage = Stage.HEADERS_AND_PARAMS)
  @Nullable Object afterParams() {
    return Script.call(exchange, "after:params");
  }

  @After(stage = Stage.HEADERS_AND_PARAMS)
  @Nullable Object afterParams2() {
    return Script.call(exchange, "after:params#2");
  }

  @Before(stage = Stage.PAYLOAD)
  @Nullable Object beforePayload() {
    return Script.call(exchange, "before:payload");
  }

  @Before(stage = Stage.PAYLOAD)
  @Nullable Object beforePayload2() {
    return Script.call(exchange, "before:payload#2");
  }

  @Around(stage = Stage.PAYLOAD)
  @Nullable Reply<?> aroundPayload(Next next) {
    return Script.wrap(exchange, "payload", next);
  }

  @After(stage = Stage.PAYLOAD)
  @Nullable Object afterPayload() {
    return Script.call(exchange, "after:payload");
  }

  @Before
  @Nullable Object beforeAction() {
    return Script.call(exchange, "before:action");
  }

  @Before
  @Nullable Object beforeAction2() {
    return Script.call(exchange, "before:action#2");
  }

  @Around
  @Nullable Reply<?> aroundAction(Next next) {
    return Script.wrap(exchange, "action", next);
  }

  @Around
  @Nullable Reply<?> aroundAction2(Next next) {
    return Script.wrap(exchange, "action#2", next);
  }

  @Around
  @Nullable Reply<?> aroundAction3(Next next) {
    return Script.wrap(exchange, "action#3", next);
  }

  @After
  @Nullable Object afterAction() {
    return Script.call(exchange, "after:action");
  }

  @After
  @Nullable Object afterAction2() {
    return Script.call(exchange, "after:action#2");
  }

  @Before(stage = Stage.RESPONSE)
  @Nullable Object beforeResponse() {
    return Script.call(exchange, "before:response");
  }

  @Around(stage = Stage.RESPONSE)
  @Nullable Reply<?> aroundResponse(Next next) {
    return Script.wrap(exchange, "response", next);
  }

  @After(stage = Stage.RESPONSE)
  @Nullable Object afterResponse() {
    return Script.call(exchange, "after:response");
  }

  @After(stage = Stage.RESPONSE)
  @Nullable Object afterResponse2() {
    return Script.call(exchange, "after:response#2");
  }
}
