import { defineSearchAttributeKey } from '@temporalio/common';

// Search attributes are not encrypted, so they hold nothing about a person.
export const ORDER_NUMBER = defineSearchAttributeKey('OrderNumber', 'KEYWORD');
export const ORDER_STATE = defineSearchAttributeKey('OrderState', 'KEYWORD');
export const CHANNEL = defineSearchAttributeKey('Channel', 'KEYWORD');

export const SEARCH_ATTRIBUTES = [ORDER_NUMBER, ORDER_STATE, CHANNEL];
