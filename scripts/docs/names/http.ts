import type { RequestHandler } from 'express'
import type { FastifyInstance } from 'fastify'
import type { Hono, MiddlewareHandler } from 'hono'

export declare const fastify: FastifyInstance
export declare const hono: Hono
export declare const checkToken: MiddlewareHandler
export declare const requireLogin: RequestHandler
export declare function findProduct(): Promise<{ name: string }>
export declare function handler(request: Request): Promise<Response>
