class PostEntity {}

static EntityManager entityManager;
