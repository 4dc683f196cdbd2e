import type { Response as ExpressResponse } from 'express'
import type { FastifyInstance } from 'fastify'

export declare const fastify: FastifyInstance
export declare const response: ExpressResponse
export declare function findProduct(): Promise<{ name: string }>
export declare function handler(request: Request): Promise<Response>
