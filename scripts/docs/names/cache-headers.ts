import type { Response as ExpressResponse } from 'express'

export declare const response: ExpressResponse
