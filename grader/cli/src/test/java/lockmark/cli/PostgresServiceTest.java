package lockmark.cli;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

class PostgresServiceTest extends ServiceContract {
  private static Postgres postgres;

  @BeforeAll
  static void startPostgres() throws IOException {
    postgres = new Postgres();
  }

  @AfterAll
  static void stopPostgres() throws IOException {
    if (postgres != null) {
      postgres.close();
    }
  }

  @Override
  String newDatabase() throws IOException {
    return postgres.newDatabase();
  }
}
