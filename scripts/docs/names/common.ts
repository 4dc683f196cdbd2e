// What any page may use without showing where it comes from. See scripts/check-docs.mjs.
import type { Cache, CachedFunction, Repository, Source } from '@freshet/core'
import type { Express, RequestHandler } from 'express'
import type { Redis } from 'ioredis'
import type { Pool } from 'pg'

export { createCache } from '@freshet/core'
export { memoryStore } from '@freshet/memory'
export { redisBus, redisStore } from '@freshet/redis'

export declare class User {
  id: number
  name: string
}

export declare const db: {
  findUser(id: number, signal?: AbortSignal): Promise<User | undefined>
  findUsers(ids: number[]): Promise<User[]>
  saveUser(id: number, user: User): Promise<User>
  renameUser(id: number, name: string): Promise<void>
  removeUser(id: number): Promise<void>
  streamUserIds(): AsyncIterable<number>
  findOrder(id: number): Promise<{ id: number; userId: number }>
}

export declare const user: User
export declare const source: Required<Source<number, User>>
export declare function render(user: User | undefined): string
export declare function renderPage(name: string): Promise<string>

export declare const cache: Cache
export declare const users: Repository<number, User>
export declare const findUser: CachedFunction<unknown, [id: number], User | undefined>

export declare const url: string
export declare const redis: Redis
export declare const pool: Pool
export declare const app: Express
export declare const showProduct: RequestHandler
