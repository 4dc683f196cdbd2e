// What the errors of drivers and ORMs say. A code here is also an error's name, or one of MongoDB's labels.

const oneOf = (...patterns: string[]) => new RegExp(`^(${patterns.join('|')})$`)
const anyWords = (...patterns: string[]) => new RegExp(`\\b(${patterns.join('|')})\\b`, 'i')

export const OUTAGE_CODE = oneOf(
  // Node's sockets, fetch and axios.
  'E(CONN\\w+|(SOCKET)?TIMEDOUT|PIPE|(HOST|NET)(UNREACH|DOWN)|NETRESET|NOTFOUND|AI_AGAIN|ADDRNOTAVAIL|MFILE)',
  'UND_ERR_(\\w+_TIMEOUT|SOCKET|CLOSED|DESTROYED)|ERR_NETWORK|AbortError',
  // The SQLSTATEs for connections, rollbacks, resources, shutdowns, the system, locks, and idle or read-only sessions.
  '(08|40|53|57|58)\\w{3}|55P03|25006|25P0[34]',
  // MySQL and SQLite.
  'ER_(CON_COUNT_ERROR|TOO_MANY_USER_CONNECTIONS|USER_LIMIT_REACHED|OUT_OF_RESOURCES|DISK_FULL|RECORD_FILE_FULL)',
  'ER_(LOCK_(DEADLOCK|WAIT_TIMEOUT|NOWAIT)|QUERY_(INTERRUPTED|TIMEOUT)|SERVER_SHUTDOWN|HOST_IS_BLOCKED)',
  'ER_(OPTION_PREVENTS_STATEMENT|READ_ONLY_MODE)|PROTOCOL_(CONNECTION_LOST|SEQUENCE_TIMEOUT|ENQUEUE_AFTER_\\w+)',
  'POOL_(CLOSED|NONEONLINE)|SQLITE_(BUSY|LOCKED|FULL)\\w*',
  // Prisma's codes for connections, timeouts, the pool, expired transactions and deadlocks.
  'P10(01|02|08|11|17)|P20(24|28|34|37)|PrismaClientInitializationError',
  // Sequelize, Knex and MongoDB.
  '\\w*Timeout(Error|Exception)|Sequelize(\\w*Connection\\w*|HostNot\\w+)Error',
  'Mongo(ose)?(Network|ServerSelection|NotConnected|TopologyClosed|ServerClosed|PoolCleared|StalePrimary)Error',
  'RetryableWriteError|TransientTransactionError|UnknownTransactionCommitResult|SystemOverloadedError',
  // AWS, which throttles with the status 400.
  '\\w*Throttl\\w+|(ProvisionedThroughputExceeded|TooManyRequests|Transaction(InProgress|Conflict))Exception',
  '(Request|Bandwidth)LimitExceeded|LimitExceededException|SlowDown|PriorRequestNotComplete|RequestTimeout',
  // HTTP.
  '408|429|5\\d\\d',
)

/** MongoDB's numbers for shutdowns, elections and sockets. They are too odd to mean anything else. */
export const MONGO_FAILOVER = new Set([9001, 10_058, 10_107, 11_600, 11_602, 13_388, 13_435, 13_436])
/** Its numbers for hosts out of reach, timeouts, conflicts and elections, which other libraries use for other things. */
export const MONGO_OUTAGE = new Set([6, 7, 24, 50, 63, 64, 89, 91, 112, 133, 134, 150, 189, 262])
/** A document that fails validation, and a duplicate key. */
export const MONGO_RECORD = new Set([121, 11_000])

/** Bad data and broken constraints. Their messages quote the record, which may say anything. */
export const RECORD_CODE = oneOf(
  '2[23]\\w{3}',
  // MySQL gives a packet that is too large the SQLSTATE of a broken connection.
  'ER_(DUP_ENTRY|BAD_NULL_ERROR|DATA_TOO_LONG|NO_REFERENCED_ROW\\w*|CHECK_CONSTRAINT_VIOLATED|NET_PACKET_TOO_LARGE)',
  'SQLITE_CONSTRAINT\\w*|P20(0[0-7]|1[1-4]|20|25)',
  '\\w*(Validation|Constraint)(Error|Exception)|ConditionalCheckFailedException|CastError|ZodError',
)

export const OUTAGE_WORDS = anyWords(
  'ECONN\\w+|ETIMEDOUT|connections?|socket|unreachable|fetch failed|failed to fetch|network error',
  "(can['’]?t|cannot|couldn['’]t|not|unable to|failed to) (connect|reach)|not connected",
  'too many (clients|requests)|overloaded|throttl\\w+|rate limit\\w*|try again|timeout|timed out|deadlock',
  '(service|server|database|shard|temporarily)( \\w+){0,2} (unavailable|busy|down|locked)',
  'read.only (transaction|mode|option|replica)|shutting down|starting up|in recovery|server has gone away',
  '(not|no) (writable )?(primary|master)(?! key)|stepped down|failover|pool (is|was) (closed|cleared|full)',
  '(HTTP|status( code)?):? (408|429|5\\d\\d)|bad gateway|internal server error',
)

/** These two are weaker signs of a bad record, which any sign of an outage outweighs. */
export const RECORD_STATUS = oneOf('400|409|413|422')
export const RECORD_WORDS = anyWords('constraint|violat\\w+|duplicate|validation|invalid|null value|too long')
