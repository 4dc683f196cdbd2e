import type { RequestHandler } from 'express'

export declare const requestIds: RequestHandler
export declare const rateLimits: RequestHandler
export declare const requireLogin: RequestHandler
