package io.praxee.tck.container;

import io.praxee.Reply;
import io.praxee.tck.container.Shelves.BookView;
import io.praxee.tck.container.Shelves.NewBook;
import io.praxee.tck.container.Shelves.SessionShelf;
import io.praxee.tck.container.Shelves.Stock;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;

@Stateless
public class SessionController implements SessionShelf {
  @Inject Stock stock;

  @Override
  public Reply<BookView> create(NewBook book) {
    return stock.add(book);
  }

  @Override
  public void createRescued(NewBook book) {
    stock.add(book);
  }

  @Override
  public BookView show(String id) {
    return stock.view(id);
  }

  @Override
  public Book entity(String id) {
    return stock.find(id);
  }
}
