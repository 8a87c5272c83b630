package io.praxee.core.internal.binding.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;

/** Builds the tree of what is written. */
public final class TreeSink implements Sink {
  private final Deque<Node> open = new ArrayDeque<>();
  private String key = "";
  private Node root = Node.Null.VALUE;

  public Node root() {
    return root;
  }

  @Override
  public void beginObject() {
    open.push(add(new Node.Fields()));
  }

  @Override
  public void key(String name) {
    key = name;
  }

  @Override
  public void endObject() {
    open.pop();
  }

  @Override
  public void beginList() {
    open.push(add(new Node.Items(new ArrayList<>())));
  }

  @Override
  public void endList() {
    open.pop();
  }

  @Override
  public void text(String value) {
    add(new Node.Text(value));
  }

  @Override
  public void number(String literal) {
    add(new Node.Numeral(literal));
  }

  @Override
  public void truth(boolean value) {
    add(new Node.Truth(value));
  }

  @Override
  public void nothing() {
    add(Node.Null.VALUE);
  }

  private Node add(Node node) {
    Node parent = open.peek();
    if (parent instanceof Node.Fields object) {
      object.fields().put(key, node);
    } else if (parent instanceof Node.Items list) {
      list.items().add(node);
    } else {
      root = node;
    }
    return node;
  }
}
