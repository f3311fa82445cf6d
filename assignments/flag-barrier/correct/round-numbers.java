/** Nothing is ever lowered: threads post round numbers, and the last thread announces each round's end. */
class RoundBarrier {
  private static class Post {
    volatile long round;
  }

  private final Post[] posts;
  private volatile long finished;

  RoundBarrier(int n) {
    posts = new Post[n];
    java.util.Arrays.setAll(posts, i -> new Post());
  }

  void await(int id) {
    long round = finished + 1;
    posts[id].round = round;
    if (id == posts.length - 1) {
      for (Post post : posts) {
        while (post.round < round) {
          Thread.yield();
        }
      }
      finished = round;
    }
    while (finished < round) {
      Thread.yield();
    }
  }
}
